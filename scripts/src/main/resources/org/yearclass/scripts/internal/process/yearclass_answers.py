"""Turns what a script returned into the bytes of a reply. Answer.java describes them."""

import struct


class WrongShape(Exception):
    """What was returned is not made of numbers."""


def reply(status, text="", values=()):
    letters = text.encode("utf-8", "replace")
    return struct.pack("<%dd" % (3 + len(values)), status, len(letters), len(values), *values) + letters


def number(value):
    if value is None:
        return float("nan")
    if isinstance(value, bool) or hasattr(value, "__len__") or not hasattr(value, "__float__"):
        raise WrongShape("a value of type %s where a number belongs" % type(value).__name__)
    return float(value)


def reply_with(answer):
    if type(answer) is float:
        return struct.pack("<4d", 0, 0, 1, answer)
    lines, values = [], []

    def add(part, path):
        if hasattr(part, "items"):
            for name, inner in part.items():
                add(inner, path + "\t" + str(name).replace("\t", " ").replace("\n", " "))
        elif part is not None:
            plain = part.tolist() if hasattr(part, "tolist") else part
            numbers = plain if isinstance(plain, (list, tuple)) else [plain]
            if len(numbers) > 100000:
                raise WrongShape("%d values" % len(numbers))
            lines.append("%d%s" % (len(numbers), path))
            values.extend(map(number, numbers))

    add(answer, "")
    return reply(0, "\n".join(lines), values)
