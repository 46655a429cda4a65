from .common import LessonTests


class TestLesson(LessonTests):
    number = 10
    wrong = {
        "10.1": "def saving_at_least(front, target): return front[-1]",
        "10.2": "def keeping_promise(front, name): return front[0]",
    }

    def test_the_claims_in_the_prose(self, lesson):
        rates = [row[-1] for row in lesson.steps(lesson.front, lesson.tour).rows[1:]]
        assert rates[0] > 200 and 10 < rates[-1] < 100
        assert len(lesson.shop) == 30 and lesson.shop.due[7] == 6

        def worst(schedule):
            return schedule.to_pandas()["late"].max()

        assert worst(lesson.front[-1]) > 2 * worst(lesson.front[0])
