"""Documents as YAML that people can go on editing."""

from collections.abc import Iterable, Mapping
from typing import Any

import yaml

from lineparams.reading.phrases import one_line

_TEXT, _NULL, _MAPPING, _LIST = (f"tag:yaml.org,2002:{name}" for name in ("str", "null", "map", "seq"))


class _Dumper(yaml.SafeDumper):
    """Our reader takes every scalar as text, so only text that looks like a null needs quotes."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return _TEXT if tag.endswith(("int", "float", "bool", "timestamp")) else tag


def dump_yaml(document: Mapping[str, Any], comments: Iterable[str] = ()) -> str:
    text: str = yaml.serialize(
        _node(document, depth=0, in_list=False), Dumper=_Dumper, allow_unicode=True, width=10_000
    )
    return "".join(f"# {one_line(comment)}\n" for comment in comments) + text


def _node(value: Any, depth: int, in_list: bool) -> yaml.Node:
    """An entry of a list, such as a section or a circuit, takes one line, and so does anything short."""
    flow = in_list or (depth > 1 and len(str(value)) < 100)
    if isinstance(value, Mapping):
        pairs = [(_node(key, depth, False), _node(item, depth + 1, False)) for key, item in value.items()]
        return yaml.MappingNode(_MAPPING, pairs, flow_style=flow)
    if isinstance(value, list | tuple):
        flat = all(isinstance(item, str) for item in value)
        return yaml.SequenceNode(_LIST, [_node(item, depth + 1, True) for item in value], flow_style=flow or flat)
    if value is None:
        return yaml.ScalarNode(_NULL, "null")
    return yaml.ScalarNode(_TEXT, str(value), style=None if str(value).isprintable() else '"')
