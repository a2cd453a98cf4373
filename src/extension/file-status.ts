import fs from "node:fs/promises";

interface Status {
  content: string;
  permissions: string;
  changedAt: bigint;
}

/** A watcher reports new permissions as it does new data. This tells them apart. */
export class FileStatus {
  private latest: Promise<Status | undefined>;

  constructor(private readonly path: string) {
    this.latest = this.read();
  }

  /** Since the last call. A copy can keep a file's size and date, so a change with no other cause counts. */
  async mayHaveNewData(): Promise<boolean> {
    const earlier = this.latest;
    this.latest = earlier.then(() => this.read());
    const [before, now] = await Promise.all([earlier, this.latest]);
    if (!before || before.content !== now?.content) return true;
    return before.changedAt !== now.changedAt && before.permissions === now.permissions;
  }

  /** Undefined for a file that is gone or may not be read. */
  private async read(): Promise<Status | undefined> {
    try {
      await fs.access(this.path, fs.constants.R_OK);
      const { ino, size, mtimeNs, ctimeNs, mode, uid, gid } = await fs.stat(this.path, { bigint: true });
      return { content: `${ino} ${size} ${mtimeNs}`, permissions: `${mode} ${uid} ${gid}`, changedAt: ctimeNs };
    } catch {
      return undefined;
    }
  }
}
