"""Tables as text, parsed back by Sage, SymPy and plain Python."""

import csv
import json
import re
from fractions import Fraction

import pytest
import sympy
from sage.misc.sage_eval import sage_eval

from sage_macbinom import InterpolationMacdonald, ShiftedJack, factored
from sage_macbinom.prompt import CC, CDF, GF, QQ, RBF, RDF, RR, Integer, Partition, RealNumber

PRELUDE = {"Integer": Integer, "RealNumber": RealNumber}
FAMILIES = [
    InterpolationMacdonald(),
    InterpolationMacdonald(QQ["x_1,E"], "x_1/2", "1 - E"),
    InterpolationMacdonald(q=2, t=QQ(-1) / 3),
    InterpolationMacdonald(GF(101**2, "z"), "z", "z + 3"),
    InterpolationMacdonald(RR, 1e-9, 0.7),
    InterpolationMacdonald(CC, CC(0.3, -1), 0.7),
    ShiftedJack(),
]


def records(table, path):
    table.export(path)
    with path.open(newline="") as file:
        if path.suffix == ".jsonl":
            return list(map(json.loads, file))
        return [
            {k: x if k == "value" else json.loads(x) for k, x in line.items()}
            for line in csv.DictReader(file)
        ]


@pytest.mark.parametrize("suffix", [".csv", ".jsonl"])
@pytest.mark.parametrize("family", FAMILIES, ids=range(len(FAMILIES)))
def test_values_parse_back_in_sage(family, suffix, tmp_path):
    base = family.base_ring()
    names = {"I": base.gen()} if base is CC else base.gens_dict()
    for table in (family.table("inverse", 4), family.table("product", 3)):
        found = {}
        for line in records(table, tmp_path / f"t{suffix}"):
            text = line.pop("value")
            found[tuple(map(Partition, line.values()))] = base(sage_eval(text, names | PRELUDE))
        assert list(line) == ["la", "mu", "nu"][: len(line)] and found == dict(table.items())


@pytest.mark.parametrize("family", [FAMILIES[0], FAMILIES[-1]], ids=["Macdonald", "Jack"])
def test_values_parse_back_in_sympy_and_stay_factored(family, tmp_path):
    table, base = family.table("inverse", 5), family.base_ring()
    point = dict(zip(base.variable_names(), (7, -3)))
    for line in records(table, tmp_path / "t.jsonl"):
        c, parsed = table[line["la"], line["mu"]], sympy.parse_expr(line["value"])
        assert Fraction(str(parsed.subs(point))) == Fraction(str(c(*point.values())))
        assert line["value"] == factored(c).text()
    assert "(1 - q**2*t)/(1 - q*t)" in (tmp_path / "t.jsonl").read_text() or "theta" in point


@pytest.mark.parametrize("family", FAMILIES, ids=range(len(FAMILIES)))
def test_no_cell_is_a_formula(family, tmp_path):
    family.table("inverse", 4).export(tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(newline="") as file:
        cells = [cell for line in csv.reader(file) for cell in line]
    assert any(cell.startswith("(-") for cell in cells) or family.base_ring().is_finite()
    assert not any(cell[0] in "=+-@\t\r " for cell in cells)


def test_mathematica_and_maple(M, tmp_path):
    table, names = M.table("inverse", 4), M.base_ring().gens_dict() | PRELUDE
    table.export(tmp_path / "t.m")
    text = re.sub(r"\(\*.*\*\)\n", "", (tmp_path / "t.m").read_text())
    assert text.startswith("<|\n  {{}, {}} -> 1,") and "**" not in text
    python = text.translate(str.maketrans("{}", "[]")).replace("<|", "[(").replace("|>", ")]")
    found = sage_eval(python.replace(",\n", "), (").replace(" ->", ","), names)
    assert {tuple(map(Partition, key)): c for key, c in found} == table
    table.export(tmp_path / "t.mpl")
    head, body = (tmp_path / "t.mpl").read_text().split("T := table(sparse, [\n")
    assert all(line[0] == "#" for line in head.splitlines()) and body.endswith("\n]):\n")
    found = sage_eval("[(" + body[:-4].replace(",\n", "), (").replace(" =", ",") + ")]", names)
    assert {tuple(map(Partition, key)): c for key, c in found} == table


def test_names_and_floats_in_other_systems():
    value = factored(FAMILIES[1].binomial([2, 1], [1]))
    assert set(re.findall(r"[a-zA-Z][\w$]*", value.text("mathematica"))) == {"x$1", "E$"}
    assert factored(RR(-1.5e-20)).text("mathematica").endswith("*^-20")
    doubles = [factored(x).text("mathematica") for x in (RDF(1e-30), RDF(-2e22), CDF(0.5, -1e-9))]
    assert doubles == ["1.*^-30", "-2.*^22", "0.5 - 1.*^-09*I"]
    assert factored(QQ["gamma"].gen() + 1).text("maple") == "(1 + gamma_)"


def test_latex(M, tmp_path):
    M.table("binomial", 3).export(tmp_path / "t.tex")
    lines = (tmp_path / "t.tex").read_text().splitlines()
    assert r"$(2,1)$ & $(1,1)$ & $\displaystyle \frac{(1 - q^{2} t)}{(1 - q t)}$ \\[1ex]" in lines
    assert lines[3] == r"\begin{longtable}{lll}" and len(lines) == 22 + 6


def test_elements_and_matrices_paste_back(M):
    star = M.Pstar()
    for F in (M, FAMILIES[3]):
        f = (F.Pstar()[2] - F.q) * F.Pstar()[1, 1] - 1 - F.q
        names = F.base_ring().gens_dict() | PRELUDE | {"Pstar": F.Pstar()}
        assert sage_eval(f.factored().text(), names) == f
    assert (star[1] ** 2).factored().text("mathematica") == (
        "-(1 - q)*Pstar[1] + (1 - q)*(1 + t)/(1 - q*t)*Pstar[1, 1] + Pstar[2]"
    )
    assert factored(M.binomial_matrix(1)).text("mathematica") == "{{1, 1}, {0, 1}}"
    p = star[2].polynomial(2)
    assert sage_eval(factored(p).text(), p.parent().gens_dict_recursive() | PRELUDE) == p


def test_what_cannot_be_exported_leaves_the_old_file(M, tmp_path):
    path = tmp_path / "t.csv"
    path.write_text("old")
    with pytest.raises(TypeError, match="no text that another system reads"):
        InterpolationMacdonald(RBF, 2, 3).table("binomial", 2).export(path)
    with pytest.raises(ValueError, match=r"suffix must be one of \.csv"):
        M.table("binomial", 2).export(tmp_path / "t.xls")
    with pytest.raises(ValueError, match="the table itself"):
        M.table("binomial", 2, path=tmp_path / "own.m").export(tmp_path / "own.m")
    assert path.read_text() == "old" and len(list(tmp_path.iterdir())) == 2
