import numpy as np
import pytest

from graphscout import ScoutError, Session


def test_a_walk_meets_a_closure_and_resumes(tmp_path):
    journal = tmp_path / "day.jsonl"
    with Session(journal=journal) as session:
        assert session.status() is None
        assert session.report("s", {"a": np.float32(2), "c": 3}, x=0, y=2).next == "a"
        assert session.report("a", {"s": 2, "b": 2}).next == "b"
        assert session.blocked("a", "b").path == ["a", "s", "c"]
    with Session(journal=journal) as session:
        assert session.status().next == "c"
        session.report("c", [{"to": "s", "cost": 3}, {"to": "d", "cost": 1}], spent=8)
        home = session.skip("d")
        assert (home.done, home.next, home.path, home.cost) == (True, None, ["c", "s"], 11)
        assert sorted(home.unreached) == ["b", "d"]
        with pytest.warns(UserWarning, match="no way home"):
            assert session.change("c", [{"from": "c", "to": "s", "closed": True}]).stranded


def test_a_refusal_changes_nothing_and_a_warning_is_passed_on():
    with Session(directed=True) as session:
        with pytest.warns(UserWarning, match="'colour' is unknown"):
            session.report("s", {"a": 1}, colour="red")
        with pytest.raises(ScoutError, match="sent to 'a'"):
            session.report("b", {"s": 1})
        assert session.report("a", {"s": 4, "b": 1}).next == "b"
        assert session.spent(2).cost == 3
        assert session.finish().cost == 6
    with pytest.raises(ScoutError, match="closed"):
        session.status()


def test_a_keyword_of_python_takes_an_underscore():
    with pytest.raises(ScoutError, match="lambda must be"):
        Session(model="streets", lambda_=-1)


def test_a_bad_option_is_refused_at_once():
    with pytest.raises(ScoutError, match="no such model file"):
        Session(model="nowhere.json")
