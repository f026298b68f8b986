import type { VNode } from "preact";
import { useState } from "preact/hooks";

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** Passes on only whole numbers in range, and says what the range is while it holds anything else. */
export function NumberField({
  label,
  value,
  least,
  most,
  onChange,
}: FieldProps<number> & { readonly least: number; readonly most: number }): VNode {
  const [invalid, setInvalid] = useState<string | null>(null);
  function read({ value: text, validity }: HTMLInputElement): void {
    setInvalid(validity.valid ? null : text);
    if (validity.valid) onChange(Number(text));
  }
  return (
    <label class="field">
      <span>
        {label}{" "}
        {invalid !== null && (
          <span class="field-fault">
            ({least} to {most})
          </span>
        )}
      </span>
      <input
        type="number"
        required
        min={least}
        max={most}
        value={invalid ?? value}
        onInput={({ currentTarget }) => read(currentTarget)}
      />
    </label>
  );
}

export function SelectField<T>({
  label,
  value,
  options,
  onChange,
}: FieldProps<T> & { readonly options: readonly (readonly [T, string])[] }): VNode {
  return (
    <label class="field">
      {label}
      <select
        onChange={({ currentTarget }) => onChange((options[currentTarget.selectedIndex] as readonly [T, string])[0])}
      >
        {options.map(([option, name]) => (
          <option key={name} selected={option === value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
