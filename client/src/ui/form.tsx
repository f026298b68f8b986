import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

interface FormProps {
  readonly class: string;
  readonly onSubmit: (form: HTMLFormElement) => void;
  readonly children: ComponentChildren;
}

/** A form that the page handles itself. */
export function Form({ onSubmit, ...rest }: FormProps): VNode {
  return (
    <form
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(event.currentTarget);
      }}
    />
  );
}

interface Option<T> {
  readonly value: T;
  readonly label: string;
  readonly hint?: string;
  readonly picture?: VNode;
}

interface ChoiceProps<T> {
  readonly legend: string;
  readonly options: readonly Option<T>[];
  readonly value: T;
  readonly onChange: (value: T) => void;
  /** At most two to a row, for when three would leave one over. */
  readonly inPairs?: boolean;
}

/** Radio buttons, drawn as tiles. */
export function Choice<T>({ legend, options, value, onChange, inPairs }: ChoiceProps<T>): VNode {
  const group = useId();
  return (
    <fieldset class={`choice ${inPairs ? "in-pairs" : ""}`}>
      <legend>{legend}</legend>
      {options.map((option) => (
        <label key={option.label} class="option">
          <input type="radio" name={group} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.picture}
          <OptionText label={option.label} hint={option.hint} />
        </label>
      ))}
    </fieldset>
  );
}

interface CheckProps {
  readonly label: string;
  readonly hint?: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Check({ label, hint, checked, onChange }: CheckProps): VNode {
  return (
    <label class="option">
      <input type="checkbox" checked={checked} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      <OptionText label={label} hint={hint} />
    </label>
  );
}

function OptionText({ label, hint }: Pick<CheckProps, "label" | "hint">): VNode {
  return (
    <span>
      <strong>{label}</strong> {hint && <span class="soft small">{hint}</span>}
    </span>
  );
}
