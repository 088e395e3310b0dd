"""Record in tables/y555.txt the reflections of the Bimonster that mmgroup gives.

Run it with a Python that has mmgroup 1.0.8. tests/group.rs checks their Coxeter relations.
"""

from pathlib import Path

from mmgroup.bimm import P3_BiMM, P3_node

Y555 = ["a", *(letter + arm for arm in "123" for letter in "bcdef")]
HEADER = """\
# The 26 reflections of the projective plane of order 3 in the Bimonster.
# Source: module mmgroup.bimm of Martin Seysen's mmgroup 1.0.8, after work of Conway, Norton and
# Soicher, of Norton, and of Farooq. Written by scripts/make_y555.py.
#   node name u v
# The lines are nodes 0..25 in order. Each is (u, v) times the swap; the name is that in Y555, or -.
"""


def line(node: int) -> str:
    u, v, swap = P3_BiMM(node).decompose()
    if swap != 1:
        raise ValueError(f"node {node} does not swap the two factors")
    name = P3_node(node).y_name()
    return f"node {name if name in Y555 else '-'} {u} {v}\n"


def main() -> None:
    table = Path(__file__).resolve().parent.parent / "tables" / "y555.txt"
    table.write_text(HEADER + "".join(line(node) for node in range(26)))


if __name__ == "__main__":
    main()
