import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster } from "./roster.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const expected = JSON.parse(fixture("expected.json"));
const read = (input, options = {}) => readRoster({ bytes: Buffer.from(input), options });
const namesIn = async (input, options) => {
  const roster = await read(input, options);
  return roster.ok ? roster.value.students.map(({ name }) => name) : roster.error.message;
};

const SOURCES = {
  "names.txt": ["utf8", "\t"],
  "canvas.csv": ["utf8", ","],
  "moodle.csv": ["utf8", ","],
  "brightspace.csv": ["utf8", ","],
  "blackboard.xls": ["utf16le", "\t"],
  "excel-german.csv": ["win1252", ";"],
  "excel-polish.csv": ["win1250", ";"],
};

function workbook(rows, extra = {}) {
  const cell = (value, column, row) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    return typeof value === "number"
      ? `<c ${place} s="1"><v>${value}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const data = rows.map(
    (cells, row) => `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`,
  );
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${relations}"><sheets><sheet name="Class" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${relations}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${data.join("")}</sheetData></worksheet>`,
    ...extra,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

test.each(Object.entries(SOURCES))(
  "%s gives the same students in any encoding, separator and line ending",
  async (file, [source, separator]) => {
    const { students } = (await read(fixture(file))).value;
    expect(students.map(({ name }) => name)).toEqual(expected[file]);
    if (file !== "names.txt") expect(students[0].id).toBe("00101");

    const rows = parse(iconv.decode(fixture(file), source), { delimiter: separator });
    const shouted = rows.map((row, index) =>
      index === 0 && file !== "names.txt" ? row.map((cell) => ` ${cell.toUpperCase()} `) : row,
    );
    expect((await read(workbook(rows))).value.students).toEqual(students);
    for (const table of [rows, [["Class of 2026, group 7"], [], ...shouted, [], []]]) {
      for (const delimiter of [",", ";", "\t"]) {
        for (const record_delimiter of ["\n", "\r\n", "\r"]) {
          for (const encoding of [source, "utf8", "utf16le", "utf16be"]) {
            for (const addBOM of [true, false]) {
              const roster = await read(
                iconv.encode(stringify(table, { delimiter, record_delimiter }), encoding, { addBOM }),
              );
              expect(roster.value?.students ?? roster.error, JSON.stringify([delimiter, encoding, table[0]])).toEqual(
                students,
              );
            }
          }
        }
      }
    }
  },
);

test.each([
  ["Okonjo, Amara\nO'Dwyer, Zoë"],
  ["Name\nOkonjo, Amara\nO'Dwyer, Zoë"],
  ["Students\n\nName;Vorname\nOkonjo;Amara\nName;Vorname\nO'Dwyer;Zoë"],
  ["Prénom,Nom\nAmara,Okonjo\nZoë,O'Dwyer"],
  ["Apellido(s)\tNombre\nOkonjo\tAmara\nO'Dwyer\tZoë"],
  ["Nazwisko i imię\nOkonjo Amara\nO'Dwyer Zoë"],
  ["sep=;\n1;Amara Okonjo;a@example.edu\n2;Zoë O'Dwyer;z@example.edu"],
  ['"Okonjo, Amara",007\n"O\'Dwyer, Zoë",008'],
  ["Amara Okonjo, 007\nZoë O'Dwyer, 008"],
])("%j is understood", async (text) => {
  expect(await namesIn(text)).toEqual(["Amara Okonjo", "Zoë O'Dwyer"]);
});

test.each([
  [
    "win1250",
    "Jiří Dvořák",
    "Petra Černá",
    "Zdeněk Němec",
    "Ivan Marić",
    "Anna Zielińska",
    "Gergő Szűcs",
    "Ştefan Bălan",
  ],
  [
    "win1252",
    "Hélène Lefèvre",
    "Begoña Muñoz",
    "João Simões",
    "Bjørn Sæther",
    "Åsa Håkansson",
    "Anaïs Cœur",
    "Niccolò Forlì",
  ],
])("each name in %s is read rightly, even alone", async (encoding, ...names) => {
  for (const name of names) expect(await namesIn(iconv.encode(name, encoding))).toEqual([name]);
});

test("an uncertain encoding is read as Windows-1252 with a warning, and can be corrected", async () => {
  const bytes = iconv.encode("Inês Silva", "win1252");
  expect((await read(bytes)).value).toMatchObject({
    students: [{ name: "Inês Silva" }],
    warnings: [expect.stringContaining("“Inęs”")],
  });
  expect(await namesIn(bytes, { encoding: "windows-1250" })).toEqual(["Inęs Silva"]);
});

test("two name columns with no header are refused, until the teacher says which is which", async () => {
  const text = "Okonjo,Amara\nLan,Nguyễn";
  expect((await read(text)).error).toMatchObject({
    message: expect.stringContaining("no header"),
    layout: {
      sample: [
        ["Okonjo", "Amara"],
        ["Lan", "Nguyễn"],
      ],
    },
  });
  expect(await namesIn(text, { family: 0, given: 1 })).toEqual(["Amara Okonjo", "Nguyễn Lan"]);
});

test("a workbook's ids keep the zeros that its format shows", async () => {
  expect(
    (
      await read(
        workbook([
          ["Name", "ID"],
          ["Amara Okonjo", 101],
        ]),
      )
    ).value.students,
  ).toEqual([{ name: "Amara Okonjo", id: "00101" }]);
});

test.each([
  ["an unquoted comma", "Student,ID\nOkonjo, Amara,101", "more cells than the header"],
  ["an open quotation", 'Name,ID\n"Amara,1\nZoë,2', "never closed"],
  ["two columns of one name", "Name,Name\nAmara,Okonjo", "Two columns"],
  ["a stray zero byte", "First name,Last name\nAmara,Oko\0njo\nZoë,O'Dwyer", "not a table of text"],
  ["a header alone", "First name,Last name\n", "no students"],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "old-style"],
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), "not a table of text"],
  ["another kind of zip", zipSync({ "a.txt": strToU8("a") }), "not an .xlsx"],
  ["5,001 students", "Amara Okonjo\n".repeat(5001), "at most 5,000"],
  ["a workbook that unpacks to 6 MB", workbook([["Amara"]], { "xl/big.xml": " ".repeat(6e6) }), "Unpacked"],
  [
    "a far-off cell",
    workbook([], {
      "xl/worksheets/sheet1.xml":
        '<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>',
    }),
    "far outside",
  ],
])("%s is refused with its cause", async (_, input, cause) => {
  expect(await namesIn(input)).toEqual(expect.stringContaining(cause));
});

test("a row with no name is left out, and an empty name column is pointed out", async () => {
  expect((await read("First name,Last name\n,Okonjo\n,---")).value).toMatchObject({
    students: [{ name: "Okonjo" }],
    warnings: ["Only family names were found.", "The row “---” has no name, and was left out."],
  });
});
