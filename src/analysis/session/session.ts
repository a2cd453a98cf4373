import type { ReadProgress, Source } from "../../input/types";
import { fieldsAt, pick } from "../../options";
import { openDataset } from "../../series/datasets/dataset";
import type { Dataset, LoadedSeries } from "../../series/types";
import { Latest } from "./latest";
import { selectionOf, seriesKey, type Request } from "./request";
import { Subject } from "./subject";

/** One source and what has been worked out from it. Each stage is redone only when its own inputs change. */
export class Session {
  private readonly latestDataset = new Latest<Dataset>();
  private readonly latestSeries = new Latest<LoadedSeries>();
  private readonly latestSubject = new Latest<Subject>();

  constructor(
    private readonly source: Source,
    private readonly onProgress?: ReadProgress,
  ) {}

  dataset({ reading }: Request): Dataset {
    return this.latestDataset.get(reading, () => openDataset(this.source, reading, this.onProgress));
  }

  loaded(request: Request): LoadedSeries {
    return this.latestSeries.get(seriesKey(request), () => this.dataset(request).load(selectionOf(request)));
  }

  subject(request: Request): Subject {
    const { adjust = [], ...rest } = pick(request, fieldsAt("subject"));
    return this.latestSubject
      .get([seriesKey(request), rest], () => new Subject(this.loaded(request), request.tail, null))
      .withAdjustments(adjust);
  }

  /** A subject that is used once, and so must not displace the one on screen. */
  passingSubject(request: Request, group: string | null): Subject {
    const loaded = this.dataset(request).load(selectionOf(request));
    return new Subject(loaded, request.tail, group).withAdjustments(request.adjust ?? []);
  }
}
