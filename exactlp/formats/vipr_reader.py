"""Reading VIPR certificates, versions 1.0 and 1.1."""

from collections.abc import Collection

from exactlp.certificate.vipr import SENSES, Derivation, Inequality, Terms, Vipr
from exactlp.errors import ParseError
from exactlp.formats.source import Source, plain_signs
from exactlp.support.budget import Budget
from exactlp.support.rational import Exact
from exactlp.support.text import quote


def read_vipr(source: Source, budget: Budget) -> Vipr:
    return _Reader(source, budget).read()


class _Reader:
    def __init__(self, source: Source, budget: Budget) -> None:
        self.budget = budget
        self.source, self.lines = source, enumerate(source.text.split("\n"), 1)
        self.line = 0
        self.words: list[str] = []  # what is left of the line, last word first
        self.started = False
        self.numbers: dict[str, Exact] = {}
        self.indices: dict[str, int] = {}

    def read(self) -> Vipr:
        self.source.refuse_if_empty()
        self.keyword("VER")
        self.started = True
        self.choice(("1.0", "1.1"))
        variables = tuple(self.word("a variable's name") for _ in self.section("VAR"))
        integers = tuple(self.index() for _ in self.section("INT"))
        self.keyword("OBJ")
        minimize, objective = self.choice(("min", "max")) == "min", self.terms()
        count, bounds = self.section("CON"), self.count("the number of bounds")
        constraints = tuple(self.inequality() for _ in count)
        self.keyword("RTP")
        infeasible = self.choice(("infeas", "range")) == "infeas"
        lower, upper = (None, None) if infeasible else (self.end("-inf"), self.end("inf", "+inf"))
        points = tuple((self.word("a point's name"), self.terms()) for _ in self.section("SOL"))
        derivations = tuple(self.derivation() for _ in self.section("DER"))
        if self.more():
            raise self.unexpected("the end of the file after the last derivation", self.words[-1])
        return Vipr(
            variables=variables,
            integers=integers,
            minimize=minimize,
            objective=objective,
            constraints=constraints,
            bounds=bounds,
            infeasible=infeasible,
            lower=lower,
            upper=upper,
            points=points,
            derivations=derivations,
        )

    def inequality(self) -> Inequality:
        self.budget.check()
        name, sense, side = self.word("a constraint"), SENSES[self.choice(SENSES)], self.number()
        return Inequality(name, sense, side, None if self.accept("OBJ") else self.terms())

    def derivation(self) -> Derivation:
        claim = self.inequality()
        self.keyword("{")
        rule = self.choice(("asm", "lin", "rnd", "uns", "sol"))
        if rule == "lin" and (self.accept("weak") or self.accept("incomplete")):
            depth, step = 1, Derivation(claim, "incomplete")
            while depth:
                depth += {"{": 1, "}": -1}.get(self.word("}"), 0)
        else:
            multipliers = self.terms() if rule in ("lin", "rnd") else ()
            cases = tuple(self.index() for _ in range(4)) if rule == "uns" else ()
            step = Derivation(claim, rule, multipliers, cases)
            self.keyword("}")
        self.index()  # the last step that cites this one; the verifier works that out for itself
        self.words = []  # writers may leave a remark on the rest of the line
        return step

    def terms(self) -> Terms:
        count = self.count("the number of entries")
        return tuple([(self.index(), self.number()) for _ in range(count)])

    def more(self) -> bool:
        while not self.words:
            line, text = next(self.lines, (0, None))
            if text is None:
                return False
            words = text.split()
            # Past the header, a name may start with %.
            if words and words[0] != "%" and (self.started or words[0][0] != "%"):
                self.line, self.words = line, words[::-1]
        return True

    def word(self, what: str) -> str:
        if not (self.words or self.more()):
            cause = f"expected {what}, but the file ends (is it truncated?)"
            raise self.source.error(self.line or None, cause)
        return self.words.pop()

    def accept(self, word: str) -> bool:
        return self.more() and self.words[-1] == word and bool(self.words.pop())

    def choice(self, choices: Collection[str]) -> str:
        what = " or ".join(choices)
        if (word := self.word(what)) in choices:
            return word
        if word.lower() in choices or word.upper() in choices:  # other checkers would refuse it
            what += " (letter case matters in VIPR)"
        raise self.unexpected(what, word)

    def keyword(self, keyword: str) -> None:
        self.choice((keyword,))

    def section(self, keyword: str) -> range:
        self.keyword(keyword)
        return range(self.count(f"the count after {keyword}"))

    def count(self, what: str) -> int:
        return self.source.count(self.word(what), self.line, what)

    def index(self) -> int:
        """Whether it is in range is for the verifier to say."""
        word = self.word("an index")
        if word not in self.indices:
            digits = plain_signs(word).removeprefix("-")
            if not (digits.isascii() and digits.isdigit() and len(digits) < 19):
                raise self.unexpected("an index", word)
            self.indices[word] = int(plain_signs(word))
        return self.indices[word]

    def number(self) -> Exact:
        word = self.word("a number")
        if word in self.numbers:
            return self.numbers[word]
        exact = self.source.number(word, self.line)
        value = exact.numerator if exact.denominator == 1 else exact
        if word in self.source.numbers:  # otherwise each use counts towards a limit
            self.numbers[word] = value
        return value

    def end(self, *infinite: str) -> Exact | None:
        if self.more():
            self.words[-1] = plain_signs(self.words[-1])
        return None if any(map(self.accept, infinite)) else self.number()

    def unexpected(self, what: str, word: str) -> ParseError:
        return self.source.error(self.line, f"expected {what}, but found {quote(word)}")
