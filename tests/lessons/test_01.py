from pasa_lib import all_points, evaluate
from pasa_lib.course import example_shop

from .common import LessonTests


class TestLesson(LessonTests):
    number = 1
    wrong = {
        "1.1": "def finish_times(shop, order): return [sum(shop.processing[: j + 1]) for j in order]",
        "1.2": """
            def count_late(shop, order):
                ends = [sum(shop.processing[j] for j in order[: k + 1]) for k in range(len(order))]
                return sum(end >= shop.due[job] for end, job in zip(ends, order))
        """,
        "1.3": "def thriftiest_order(): return by_material",
    }

    def test_the_claims_in_the_prose(self, lesson):
        shop = example_shop()
        assert repr(lesson.shop) == repr(shop) and (lesson.shop.savings == shop.savings).all()
        assert evaluate(shop, lesson.by_due_date) == (16, 315)
        assert evaluate(shop, lesson.by_material) == (19, 2244)
        assert evaluate(shop, lesson.kitchen_later) == (14, 995)
        assert max(-point[1] for point in all_points(shop)) == 2551

    def test_the_buttons_move_the_kitchen_three_places(self, lesson):
        control = lesson.order_widget.controls["order"]
        control.jobs.value = "Kitchen"
        for _ in range(3):
            control.later.click()
        assert list(control.value) == lesson.kitchen_later
        for _ in range(3):
            control.earlier.click()
        assert list(control.value) == lesson.by_due_date
