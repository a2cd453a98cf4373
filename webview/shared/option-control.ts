import { EPISODE_CHOICES } from "../../src/options/choices";
import { fieldText, flagNamed, withFieldText, withFlags } from "../../src/options/flags";
import type { Client } from "./client";
import { checkbox, dropdown, textField, type Option } from "./controls";

export interface Look {
  /** In place of the option's own. */
  label?: string;
  /** What holds while the option is not set. */
  placeholder?: string;
  /** In characters. */
  size?: number;
}

export interface OptionControl {
  element: HTMLElement;
  dress(look: Look): void;
}

/** The box, list or field that an option's declaration calls for. It follows the request, and edits it. */
export function optionControl(client: Client, name: string, look: Look = {}): OptionControl {
  const { option, flag } = flagNamed(name);
  const label = look.label ?? option.label;
  const hint = flag.help[0].toUpperCase() + flag.help.slice(1);
  const text = (): string => fieldText(client.request, name);
  const enter = (typed: string): Promise<void> => client.edit((request) => withFieldText(request, name, typed));

  if (flag.argument === undefined) {
    const box = checkbox(
      label,
      (on) => (on ? client.edit((request) => withFlags(request, [[name, ""]])) : enter("")),
      hint,
    );
    client.follow(() => box.set(client.request[option.field] === true));
    return { element: box.element, dress: () => undefined };
  }

  if (option.choices) {
    const unset: Option[] = look.placeholder === undefined ? [] : [["", look.placeholder]];
    const offered = [...unset, ...Object.entries(option.choices)];
    const list = dropdown(label, offered, enter, hint);
    client.follow(() => {
      const value = text() || offered[0][0];
      // A saved analysis may hold a spelling that the list lacks.
      list.offer(offered.some(([choice]) => choice === value) ? offered : [...offered, [value, value]], value);
    });
    return { element: list.element, dress: () => undefined };
  }

  const field = textField(label, { hint, size: look.size, placeholder: look.placeholder }, enter);
  // A span that was chosen is a bare count of steps. The placeholder has it in the file's time.
  const isChosenSpan = (): boolean =>
    EPISODE_CHOICES.some((choice) => choice === option.field && client.state!.open.includes(choice));
  client.follow(() => field.set(isChosenSpan() ? "" : text()));
  return {
    element: field.element,
    dress(next) {
      if (next.label !== undefined) field.element.textContent = next.label;
      field.setPlaceholder(next.placeholder ?? "");
    },
  };
}
