"""What every command does with its flags and its help."""

from copy import copy
from typing import Any

from typer.core import TyperArgument, TyperCommand, TyperOption

from lineparams.errors import InputError
from lineparams.reading.phrases import listed


class Command(TyperCommand):
    """Refuses two values for a flag that takes one, where the last would otherwise win in silence."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        parser = self.make_parser(ctx)
        single = [
            param for param in self.params if isinstance(param, TyperOption) and not (param.multiple or param.is_flag)
        ]
        for option in map(copy, single):
            option.multiple = True
            option.add_to_parser(parser, ctx)
        given = parser.parse_args(args=list(args))[0]
        for option in single:
            if len(values := [f"'{value}'" for value in dict.fromkeys(given.get(option.name or "", ()))]) > 1:
                message = f"takes one value, but is given {listed(values)}; keep one, or run the command once for each"
                raise InputError(f"{max(option.opts, key=len)}: {message}")
        return super().parse_args(ctx, args)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *(str(param.metavar) for param in self.params if isinstance(param, TyperArgument))]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Arguments are shown as their metavars are written, without Python's types."""
        arguments = [(param.metavar, param.help) for param in self.params if isinstance(param, TyperArgument)]
        options = [param.get_help_record(ctx) for param in self.get_params(ctx) if not isinstance(param, TyperArgument)]
        for title, rows in (("Arguments", arguments), ("Options", list(filter(None, options)))):
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)
