"""Decision diagrams: a function of the answers, stored as a graph in which equal parts are one node.

Two nodes are the same object exactly when they are the same function. So a variable is in a node's
`support` exactly when it can change the result, and a claim about every node is one about every patient.
"""

import sys
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import reduce
from itertools import repeat
from threading import Lock
from typing import Any
from weakref import WeakValueDictionary

from ivr.triage.budget import spend

LEAF = sys.maxsize


class Node:
    """A fork on the variable with this number, with a branch for each of its values; or a leaf."""

    __slots__ = ("__weakref__", "branches", "support", "value", "variable")

    def __init__(self, variable: int, branches: tuple["Node", ...], value: Any) -> None:
        self.variable = variable
        self.branches = branches
        self.value = value
        self.support: int = 1 << variable if branches else 0
        for branch in branches:
            self.support |= branch.support


_nodes: WeakValueDictionary[Hashable, Node] = WeakValueDictionary()
_lock = Lock()


def _shared(variable: int, branches: tuple[Node, ...], value: Hashable) -> Node:
    # Python takes True for equal to 1, so a leaf's key includes its type.
    key = (variable, branches) if branches else (type(value), value)
    with _lock:
        node = _nodes.get(key)
        if node is None:
            node = _nodes[key] = Node(variable, branches, value)
    return node


def leaf(value: Hashable) -> Node:
    return _shared(LEAF, (), value)


def fork(variable: int, branches: tuple[Node, ...]) -> Node:
    spend()
    return branches[0] if branches.count(branches[0]) == len(branches) else _shared(variable, branches, None)


def convert(function: Callable[[Any], Hashable], root: Node) -> Node:
    """Apply a function to each leaf."""
    done: dict[Node, Node] = {}

    def visit(node: Node) -> Node:
        if node not in done:
            branches = tuple([visit(branch) for branch in node.branches])
            done[node] = fork(node.variable, branches) if branches else leaf(function(node.value))
        return done[node]

    return visit(root)


def combine(
    function: Callable[[Any, Any], Hashable], first: Node, second: Node, *, picks: bool = False
) -> Node:
    """For every set of answers, the function of the two diagrams' results.

    With `picks`, the function of a result and itself is that result, so the parts they share are skipped.
    """
    done: dict[tuple[Node, Node], Node] = {}

    def visit(a: Node, b: Node) -> Node:
        if picks and a is b:
            return a
        if (node := done.get((a, b))) is not None:
            return node
        if a.variable < b.variable:
            node = fork(a.variable, tuple([visit(branch, b) for branch in a.branches]))
        elif b.variable < a.variable:
            node = fork(b.variable, tuple([visit(a, branch) for branch in b.branches]))
        elif a.branches:
            node = fork(a.variable, tuple(map(visit, a.branches, b.branches)))
        else:
            node = leaf(function(a.value, b.value))
        done[a, b] = node
        return node

    return visit(first, second)


def either(test: Node, then: Node, otherwise: Node) -> Node:
    """For every set of answers, the result of `then` where `test` gives True, and else of `otherwise`."""
    done: dict[tuple[Node, Node, Node], Node] = {}

    def visit(test: Node, then: Node, otherwise: Node) -> Node:
        if then is otherwise or not test.branches:
            return then if test.value else otherwise
        if (node := done.get(three := (test, then, otherwise))) is None:
            first = min(test.variable, then.variable, otherwise.variable)
            ways = [each.branches if each.variable == first else repeat(each) for each in three]
            node = done[three] = fork(first, tuple(map(visit, *ways)))
        return node

    return visit(test, then, otherwise)


def settle(root: Node, answers: Mapping[int, int | None], worse: Callable[[Any, Any], Hashable]) -> Node:
    """What is left once variables are answered. An answer of None takes the worse of all its branches."""
    answered = sum(1 << variable for variable in answers)
    done: dict[Node, Node] = {}

    def visit(node: Node) -> Node:
        if not node.support & answered:
            return node
        if node not in done:
            if node.variable not in answers:
                done[node] = fork(node.variable, tuple(map(visit, node.branches)))
            elif (answer := answers[node.variable]) is None:
                done[node] = reduce(lambda a, b: combine(worse, a, b, picks=True), map(visit, node.branches))
            else:
                done[node] = visit(node.branches[answer])
        return done[node]

    return visit(root)


def nodes(root: Node) -> Iterator[Node]:
    """Each node once, after its branches."""
    seen: dict[Node, None] = {}

    def visit(node: Node) -> None:
        for branch in node.branches:
            if branch not in seen:
                visit(branch)
        seen[node] = None

    visit(root)
    return iter(seen)


def result(node: Node, positions: Sequence[int]) -> Any:
    """The result when each variable has the value at its position."""
    while node.branches:
        node = node.branches[positions[node.variable]]
    return node.value


def results(root: Node) -> set[Any]:
    return {node.value for node in nodes(root) if not node.branches}
