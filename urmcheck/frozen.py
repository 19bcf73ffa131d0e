"""Frozen, keyword-only dataclasses that are cheap to define and to build.

`@dataclass(frozen=True)` compiles six methods for each class, which for the model alone would take
longer than an assessment does. These share one set, and still work with `dataclasses.replace`.
"""

import dataclasses
from typing import Any, ClassVar, NoReturn, Self, dataclass_transform

_set_attribute = object.__setattr__


@dataclass_transform(kw_only_default=True, field_specifiers=(dataclasses.field,))
class Frozen:
    _factories: ClassVar[dict[str, Any]] = {}
    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    def __init_subclass__(cls) -> None:
        # Without a docstring, dataclass() would spend its time inspecting the class for one.
        cls.__doc__ = cls.__doc__ or cls.__name__
        dataclasses.dataclass(cls, init=False, repr=False, eq=False, match_args=False)
        cls._factories = {
            field.name: field.default_factory
            for field in dataclasses.fields(cls)
            if field.default_factory is not dataclasses.MISSING
        }

    def __init__(self, **values: object) -> None:
        for name in self._factories:
            if name not in values:
                values[name] = self._factories[name]()
        # Plain defaults stay on the class, where attribute lookup finds them.
        _set_attribute(self, "__dict__", values)

    def changed(self, **values: object) -> Self:
        """A quicker `dataclasses.replace`, for where every result passes through."""
        return type(self)(**vars(self) | values)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise dataclasses.FrozenInstanceError(f"cannot assign to field {name!r}")

    def __delattr__(self, name: str) -> NoReturn:
        raise dataclasses.FrozenInstanceError(f"cannot delete field {name!r}")

    def _compared(self) -> tuple[object, ...]:
        return tuple(getattr(self, each.name) for each in dataclasses.fields(self) if each.compare)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._compared() == other._compared()

    def __hash__(self) -> int:
        return hash(self._compared())

    def __repr__(self) -> str:
        shown = (each.name for each in dataclasses.fields(self) if each.repr)
        return f"{type(self).__name__}({', '.join(f'{n}={getattr(self, n)!r}' for n in shown)})"
