import type { VNode } from "preact";

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Without regard to case or accents. */
export function isSought(wanted: string, ...names: readonly (string | null)[]): boolean {
  return plain(names.join(" ")).includes(plain(wanted.trim()));
}

interface Props {
  readonly value: string;
  readonly onChange: (wanted: string) => void;
}

export function NameSearch({ value, onChange }: Props): VNode {
  return (
    <label class="field">
      <span class="visually-hidden">Find a student</span>
      <input
        type="search"
        placeholder="Find a student"
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}
