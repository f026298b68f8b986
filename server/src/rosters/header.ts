import type { Columns } from "@bvs/shared/protocol/roster";
import type { Table } from "./table.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const GIVEN =
  words(`firstname firstnames first givenname givennames forename forenames studentfirstname vorname vornamen prenom prenoms
  imie imiona krestnijmeno krstnemeno voornaam roepnaam fornamn fornavn etunimi keresztnev utonev prenume nombres primeironome nomeproprio`);
const FAMILY =
  words(`lastname last surname familyname studentlastname nachname familienname zuname nomdefamille apellido apellidos cognome
  cognoms sobrenome apelido apelidos nazwisko prijmeni priezvisko achternaam familienaam efternamn etternavn efternavn sukunimi vezeteknev
  prezime priimek numedefamilie`);
/** Each of these means "name": the whole of it alone, and beside another name column whichever part that one is not. */
const NAME = words("name nom nombre nome naam namn navn nimi nev jmeno meno ime nume");
const FULL =
  words(`student students studentname fullname names displayname sortablename participant participants pupil learner teilnehmer
  schuler studierende etudiant eleve nomcomplet alumno estudiante nombrecompleto nombreyapellidos studente nomeecognome nomecompleto aluno
  uczen imieinazwisko imienazwisko jmenoaprijmeni leerling firstlast firstnamelastname vornamenachname prenomnom`);
const FAMILY_FIRST =
  words(`lastfirst lastnamefirstname namelastfirst surnamefirstname namevorname nachnamevorname nomprenom nometprenom
  apellidosynombre apellidosnombre cognomeenome cognomenome nazwiskoiimie nazwiskoimie prijmeniajmeno`);
/** The most telling first: a school's own number before a platform's. */
const ID =
  words(`sisuserid studentid studentnumber studentno idnumber orgdefinedid matrikelnummer matrikelnr matrnr nralbumu numeralbumu
  nrindeksu numerindeksu numeroetudiant netudiant numerodidentification matricule matricola matricula studentnummer uco id userid username`);
/** The Dutch "van", "de" and "ter" have a column of their own. */
const INFIX = words("tussenvoegsel tussenvoegsels voorvoegsel");

const SEARCHED_ROWS = 30;

export interface Header {
  readonly columns: Columns;
  /** The header's row and those above it. */
  readonly skip: number;
  /** How many of its cells were understood. */
  readonly known: number;
  /** Whether the columns were told by their content alone. */
  readonly guessed?: boolean;
  readonly infix?: number;
  /** Whether the full name has the family name first, even without a comma. */
  readonly familyFirst?: boolean;
  /** A heading that two columns have, where one was needed. */
  readonly doubled?: string;
}

function keyOf(cell: string): string {
  return cell
    .slice(0, 100)
    .replace(/\(s\)/i, "")
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "");
}

/** The row that looks most like a header, the later on a tie: a title can be "Students" too. */
export function findHeader(table: Table): Header | null {
  const headers = table.slice(0, SEARCHED_ROWS).flatMap((_, index) => readHeader(table, index) ?? []);
  const isRepeat = ({ skip }: Header): boolean =>
    headers.some((earlier) => earlier.skip < skip && String(table[earlier.skip - 1]) === String(table[skip - 1]));
  return headers.filter((header) => !isRepeat(header)).sort((a, b) => b.known - a.known || b.skip - a.skip)[0] ?? null;
}

function readHeader(table: Table, index: number): Header | null {
  const cells = table[index] ?? [];
  const keys = cells.map(keyOf);
  const column = (kind: readonly string[]): number | undefined => {
    const found = keys.findIndex((key) => kind.includes(key));
    return found < 0 ? undefined : found;
  };
  const [given, family, name, full] = [GIVEN, FAMILY, NAME, [...FULL, ...FAMILY_FIRST]].map(column);
  const parts = { given: given ?? name, family: family ?? name };
  const inParts = parts.given !== undefined && parts.family !== undefined && parts.given !== parts.family;
  const whole = name ?? full;
  const names: Columns = inParts ? parts : whole === undefined ? { given, family } : { full: whole };
  const used = Object.values(names).filter((place) => place !== undefined);
  if (used.length === 0) return null;

  const hasValues = (place: number): boolean => table.slice(index + 1).some((row) => row[place]);
  return {
    columns: { ...names, id: ID.map((key) => keys.indexOf(key)).find((place) => place >= 0 && hasValues(place)) },
    skip: index + 1,
    known: used.length + keys.filter((key) => ID.includes(key)).length,
    infix: column(INFIX),
    familyFirst: FAMILY_FIRST.includes(keys[names.full ?? -1] ?? ""),
    doubled: used.map((place) => cells[keys.indexOf(keys[place] as string, place + 1)]).find(Boolean),
  };
}
