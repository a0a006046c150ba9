"""Takes the course as a student does, by its buttons. Python's own screens say what is right."""

from functools import cache

from playwright.sync_api import expect

from vbm.course.payload import course_tries, final_tries
from vbm.course.stops import PARTS
from vbm.text import Translator

MISFITS = """() => {
  const inView = ({ top, bottom, left, right }) =>
    top >= 0 && left >= 0 && bottom <= innerHeight + 1 && right <= innerWidth + 1;
  const parts = [...document.querySelectorAll(".vbm-course :is(figure, button, input, p, pre)")];
  const boxes = [...document.querySelectorAll(".vbm-talk, .vbm-course button, .vbm-course dd")];
  const drawings = [...document.querySelectorAll(".vbm-drawing svg")];
  return [
    ...drawings.filter((drawing) => drawing.getScreenCTM().a < 0.6), // a vertex is 18 px wide
    ...parts.filter((part) => !inView(part.getBoundingClientRect())),
    ...boxes.filter((box) => box.scrollHeight > box.clientHeight + 2),
    ...boxes.filter((box) => box.scrollWidth > box.clientWidth + 1),
    ...[document.querySelector(".vbm-panels")].filter((panels) => panels.clientHeight < 220),
  ].map((part) => part.outerHTML.slice(0, 200));
}"""
cached_final_tries = cache(final_tries)


def all_tries(language="en", seed=0):
    say = Translator(language)
    return course_tries(say) | cached_final_tries(seed, say)


def replies(question):
    """Each answer with its screen. An answer is a button's label, or the vertices to click."""
    yield from question.buttons
    for key, screen in question.replies.items():
        if question.clicks == "swaps":
            yield next(sides for sides, cost in question.costs.items() if cost == int(key)), screen
        else:
            yield [int(v) for v in key.split(",")], screen


def plain(text):
    return text.replace("**", "")


def totals(student, **counts):
    counts = {"first": 0, "later": 0, "missed": 0, "skipped": 0} | counts
    return student.say("course.screen.result.total", total=sum(counts.values()), **counts)


class Student:
    def __init__(self, page, language="en"):
        self.page, self.say = page, Translator(language)
        self.root = page.locator(".vbm-course")
        self.words = self.root.get_by_role("status")
        self.notice = self.root.get_by_role("note")
        self.chooser = self.root.get_by_label(self.say("course.screen.stop"), exact=True)

    def go_to(self, part):
        self.chooser.select_option(index=PARTS.index(part))

    def button(self, key):
        return self.root.get_by_role("button", name=self.say(f"course.screen.{key}"), exact=True)

    def sees(self, screen):
        expect(self.words).to_contain_text(plain(screen.text))

    def press(self, control):
        """By keyboard, which also spares Playwright its wait for a still page."""
        control.press("Enter")

    def vertex(self, v):
        return self.root.locator(f'[data-vertex="{v}"]')

    def answer(self, screen, answer):
        question = screen.question
        if question.clicks == "swaps":
            start = screen.picture[0].sides
            leaving = [v for v, side in enumerate(answer) if side == "o" != start[v]]
            joining = [v for v, side in enumerate(answer) if side != "o" == start[v]]
            for pair in zip(leaving, joining, strict=True):
                for v in pair:
                    self.press(self.vertex(v))
            self.press(self.button("done"))
        elif isinstance(answer, str):
            self.press(self.root.get_by_role("button", name=answer, exact=True))
        else:
            for v in answer:
                self.press(self.vertex(v))
            if question.clicks == "set":
                self.press(self.button("check"))

    def reach(self, screen, verdict):
        """Answers until that verdict. Yields each screen on the way, once it shows."""
        self.sees(screen)
        yield screen
        while screen.question and screen.verdict != "wrong":
            ways = [(a, s) for a, s in replies(screen.question) if s.verdict in (verdict, None)]
            answer, following = ways[0]
            self.answer(screen, answer)
            screen = following
            self.sees(screen)
            yield screen
