"""Lists what the installed Python package offers, one fact to a line. At a release, add its new lines to python.txt."""

import inspect
from collections.abc import Iterator

import jazzccg


def facts(name: str, thing: object) -> Iterator[str]:
    yield name
    if inspect.isfunction(thing):
        yield from (f"{name}({each})" for each in inspect.signature(thing).parameters if each != "self")
    elif inspect.isclass(thing):
        own = [kind for kind in thing.__mro__ if kind.__module__.startswith("jazzccg")]
        members = {member for kind in own for member in [*vars(kind), *inspect.get_annotations(kind)]}
        for member in members:
            if not member.startswith("_") or member == "_repr_html_":
                yield from facts(f"{name}.{member}", getattr(thing, member, None))


public = {name: getattr(jazzccg, name) for name in jazzccg.__all__}
public |= {f"records.{name}": kind for name, kind in vars(jazzccg.records).items() if inspect.isclass(kind)}
own = {name: thing for name, thing in public.items() if getattr(thing, "__module__", "jazzccg").startswith("jazzccg")}
print(*sorted({fact for name, thing in own.items() for fact in facts(name, thing)}), sep="\n")
