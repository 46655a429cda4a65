from .common import LessonTests


class TestLesson(LessonTests):
    number = 6
    wrong = {
        "6.1": "def budget(settings): return len(settings.weights) * 149 * 150",
        "6.2": "def accept_below_threshold(old, new, change, t, rng): return abs(change) <= t",
        "6.3": "def found_by(trace): return {p: level.weights[0] for level in trace for p in level.archive}",
    }

    def test_the_claims_in_the_prose(self, lesson):
        assert set(lesson.archive.members) == {schedule.point for schedule in lesson.true_front}
        assert {s.point: s.order for s in lesson.result.front} == lesson.archive.members
        assert lesson.moments[-1] < len(lesson.trace) / 2
        first = next(level for level in lesson.trace if (12, -1615) in level.archive)
        assert first.weights[0] == 0 and lesson.trace[lesson.moments[-1]].weights[0] == 0.2
        for count, always in [(3, False), (6, True)]:
            titles = [lesson.draw_run(count, 0.98, s).axes[0].get_title() for s in (1, 2, 3)]
            assert all("8 of 8" in title for title in titles) == always
