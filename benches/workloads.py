"""The seeded input files of the benchmark, written into the current folder."""

import functools
import math
import random
import shlex
import subprocess
import zipfile
from collections.abc import Callable
from pathlib import Path

# The same columns as mechcalc prints for MC901, greased: Table 9's limits are written in.
AWK = (
    'NR == 1 { print; next } { p = $1 / ($2 * $3); v = 3.141592653589793 * $2 * $4 / 60000; '
    "u = p / 13.72931; w = p * v / 0.5557101667; if (w > u) u = w; "
    'printf "%s,%.10g,%.10g,%.10g,,%.10g,,%.10g,%s,\\n", $0, p, v, p * v, $3 / $2, u, (u > 1 ? "fail" : "pass") }'
)

# Copies the sheet of one workbook into another, through the XML parser of Python's library.
COPY_SHEET = """
import sys, zipfile, xml.etree.ElementTree as tree
with zipfile.ZipFile(sys.argv[1]) as old, zipfile.ZipFile("copy.zip", "w", zipfile.ZIP_DEFLATED) as new:
    new.writestr("sheet.xml", tree.tostring(tree.parse(old.open("xl/sheet.xml")).getroot()))
"""


def table(name: str, header: str, count: int, row: Callable[[random.Random], str]) -> str:
    """Up to 100,000 different rows, repeated to the count."""
    chance = random.Random(1)
    block = "".join(row(chance) + "\n" for _ in range(min(count, 100_000)))
    with open(name, "w", encoding="utf-8") as file:
        file.write(header + "\n")
        file.writelines([block] * max(1, count // 100_000))
    return name


def bush(chance: random.Random, units: tuple[str, str, str, str] = ("", "", "", "")) -> str:
    bore = chance.randint(10, 80)
    numbers = (chance.randint(100, 5000), bore, round(bore * chance.uniform(0.5, 1.5), 1), chance.randint(10, 300))
    return ",".join(f"{number}{unit}" for number, unit in zip(numbers, units))


@functools.cache
def bushes(count: int) -> str:
    return table(f"bushes-{count}.csv", "load,bore,length,speed", count, bush)


def workbook(count: int) -> str:
    """The bushes as the least xlsx file that holds them."""
    name, schemas = f"bushes-{count}.xlsx", "http://schemas.openxmlformats.org"
    main, relations = f"{schemas}/spreadsheetml/2006/main", f"{schemas}/officeDocument/2006/relationships"

    def leading_to(kind: str, target: str) -> str:
        relation = f'<Relationship Id="a" Type="{relations}/{kind}" Target="{target}"/>'
        return f'<Relationships xmlns="{schemas}/package/2006/relationships">{relation}</Relationships>'

    def row(number: int, line: str) -> str:
        cell = '<c r="{}{}"><v>{}</v></c>' if number > 1 else '<c r="{}{}" t="inlineStr"><is><t>{}</t></is></c>'
        cells = (cell.format(column, number, text) for column, text in zip("ABCD", line.split(",")))
        return f'<row r="{number}">{"".join(cells)}</row>'

    lines = Path(bushes(count)).read_text().splitlines()
    rows = "".join(row(number, line) for number, line in enumerate(lines, 1))
    sheets = '<sheets><sheet name="Bushes" sheetId="1" r:id="a"/></sheets>'
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("_rels/.rels", leading_to("officeDocument", "xl/workbook.xml"))
        archive.writestr("xl/workbook.xml", f'<workbook xmlns="{main}" xmlns:r="{relations}">{sheets}</workbook>')
        archive.writestr("xl/_rels/workbook.xml.rels", leading_to("worksheet", "sheet.xml"))
        archive.writestr("xl/sheet.xml", f'<worksheet xmlns="{main}"><sheetData>{rows}</sheetData></worksheet>')
    return name


def other_batches() -> list[tuple[str, str, int]]:
    """What each is called, its arguments and its rows."""
    fits = ["H7/g6", "H7/h6", "H7/k6", "H7/p6", "H8/f7", "H11/c11", "G7/h6", "N7/h6"]
    with_units = table("units.csv", "load,bore,length,speed", 500_000, lambda r: bush(r, (" kgf", " mm", "mm", " rpm")))
    sizes = table("fits.csv", "size,fit", 500_000, lambda r: f"{r.randint(3, 500)},{r.choice(fits)}")
    drives = table("drives.csv", "thrust,eccentricity", 20_000, lambda r: f"{r.randint(500, 6000)},{r.uniform(0.6, 0.9):.3f}")
    geometry = "--velocity 8mm/s --screw-dia 20 --nut-dia 22 --pitch 4 --drag 400"
    return [
        ("`fit lookup`", f"fit lookup --batch {sizes}", 500_000),
        ("`bearing pv`, a unit in every cell", f"bearing pv --material mc901 --batch {with_units}", 500_000),
        ("`actuator size-motor`, own geometry", f"actuator size-motor {geometry} --batch {drives}", 20_000),
    ]


def assert_same_numbers(ours: str, theirs: str) -> None:
    """A race is fair only if both print the same numbers and the same verdict."""
    outputs = [subprocess.run(shlex.split(command), capture_output=True, text=True, check=False) for command in (ours, theirs)]
    for own, other in zip(*(output.stdout.splitlines()[1:10_000] for output in outputs), strict=True):
        for a, b in zip(own.split(",")[:12], other.split(",")[:12], strict=True):
            assert a == b or math.isclose(float(a), float(b), rel_tol=1e-8), (own, other)


def jobs(files: int, calcs: int, cases: int = 0) -> str:
    """A folder of job files, in which every second calc takes its inputs from the one before. A case changes them all."""
    folder, chance = Path(f"jobs-{files}-{calcs}-{cases}"), random.Random(1)
    folder.mkdir(exist_ok=True)
    load = "load" if cases else "weight"
    for number in range(files):
        parts = [f'title = "Design {number}"\n\n[vars]\nweight = "{chance.randint(500, 3000)} N"\nshaft = "30 mm"\n']
        if cases:
            parts[0] += 'shock = 1\nload = "= shock * weight"\n'
        parts.extend(f'[[case]]\nname = "load{case}"\nset = {{ shock = {1 + (case + 1) / 1000} }}\n' for case in range(cases))
        for pair in range(calcs // 2):
            parts.append(
                f'[[calc]]\nname = "bush{pair}"\ntype = "bearing pv"\nload = "= {load} / 2"\nbore = "= shaft"\n'
                f'length = {chance.randint(20, 40)}\nspeed = "{chance.randint(10, 60)} rpm"\nmaterial = "mc901"\n'
                'lubrication = "periodic"\nrequire = ["pressure <= 5 MPa"]\n\n'
                f'[[calc]]\nname = "wear{pair}"\ntype = "bearing wear"\npressure = "= bush{pair}.pressure"\n'
                f'velocity = "= bush{pair}.velocity"\nwear_factor = "2e-6 mm3/(N*m)"\nallowable_wear = "0.5 mm"\n'
                'time = "100 h"\n'
            )
        (folder / f"design-{number}.toml").write_text("\n".join(parts))
    return str(folder)
