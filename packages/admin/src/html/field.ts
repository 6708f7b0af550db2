import { type Content, type Markup, markup } from "./markup.ts";

/** The label and notes around a form's control. */
export interface FieldFrame {
  readonly name: string;
  readonly label: string;
  readonly isRequired?: boolean;
  readonly hint?: string;
  readonly error?: string;
}

export function controlId(name: string): string {
  return `field-${name}`;
}

/** The attributes that tie a control to its label and notes. */
export function controlAttributes({ name, isRequired, hint, error }: FieldFrame) {
  const id = controlId(name);
  const notes = [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(" ");
  return {
    id,
    name,
    "aria-required": isRequired === true && "true",
    "aria-invalid": error !== undefined && "true",
    "aria-describedby": notes || undefined,
  };
}

export function field(frame: FieldFrame, control: Content): Markup {
  const { name, label, isRequired, hint, error } = frame;
  const id = controlId(name);
  return markup`<div class="field">
  <label id="${id}-label" for="${id}">${label}${isRequired && markup`<span class="required" aria-hidden="true"></span>`}</label>
  <div>${control}${error && markup`<p class="error" id="${id}-error">${error}</p>`}${hint && markup`<p class="hint" id="${id}-hint">${hint}</p>`}</div>
</div>\n`;
}

/** A value that cannot be edited, laid out like a field. */
export function fixedField(label: string, value: Content): Markup {
  return markup`<dl class="field fixed"><dt>${label}</dt><dd>${value}</dd></dl>\n`;
}
