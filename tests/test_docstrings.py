"""Each public function has numpydoc that names all its parameters, and what it returns."""

import inspect
import re

import pytest

import lineparams

PUBLIC = [getattr(module, name) for module in (lineparams, lineparams.thermal) for name in module.__all__]
FUNCTIONS = [item for item in PUBLIC if inspect.isroutine(item)]
FUNCTIONS += [getattr(item, name) for item in PUBLIC for name in ("from_dict", "save") if hasattr(item, name)]


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.__qualname__)
def test_a_public_function_lists_its_parameters(function):
    text, signature = inspect.getdoc(function), inspect.signature(function)
    section = re.split(r"\n\w[\w ]+\n---", text.partition("Parameters\n----------\n")[2])[0]
    listed = {name.strip("* ") for row in re.findall(r"(?m)^(\S.*?) : ", section) for name in row.split(",")}
    assert listed == set(signature.parameters) - {"self"}
    assert ("Returns\n-------\n" in text) == (signature.return_annotation is not None)
