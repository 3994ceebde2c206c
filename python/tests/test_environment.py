import numpy as np
import pytest
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import check_env, data_equivalence

from graphscout import ScoutError


@pytest.mark.filterwarnings("error")
def test_gymnasium_accepts_it(make, town, days):
    check_env(make(graphs=[town], random_start=True, teacher="streets").unwrapped)
    check_env(make(samples=days, features="none").unwrapped)


@pytest.mark.parametrize(
    ("directed", "features", "width"),
    [(False, "streets", 139), (True, "one-way", 199), (False, "grids", 146)],
)
def test_action_0_is_nn(make, play, scout, town, directed, features, width):
    env = make(graphs=[town], directed=directed, features=features, start=7, candidates=6)
    (nn,) = scout("explore", town, "--start", 7, *["--directed"] * directed)
    assert env.observation_space["features"].shape == (6, width)
    assert play(env) == (pytest.approx(nn["cost"]), nn["order"])


def test_action_0_is_nn_with_closures(make, play, scout, days):
    env = make(samples=days)
    costs = [play(env, instance=name)[0] for name in env.unwrapped.instances]
    assert costs == [run["cost"] for run in scout("explore", "--samples", days)] == [12, 6, 0]


def test_a_distribution_gives_the_draws_of_sample(make, play, scout, root, tmp_path):
    closures = root / "configs/distributions/closures.yaml"
    scout("sample", closures, "--count", 2, "--seed", 5, "--out", tmp_path / "drawn.csv")
    runs = scout("explore", "--samples", tmp_path / "drawn.csv")
    env = make(distribution=closures, count=2, seed=5)
    for k, run in enumerate(runs):
        assert play(env, instance=k, start=run["order"][0])[0] == pytest.approx(run["cost"])


def test_a_step_shows_the_nearest_vertices_and_the_new_edges(make, days):
    env = make(samples=days)
    env.reset(options={"instance": "mon"})
    observation, reward, _, _, info = env.step(1)
    assert reward == -4
    assert info == {
        "instance": "mon",
        "vertex": "c",
        "edges": [{"to": "a", "cost": 4}, {"to": "b", "cost": 3}, {"to": "d", "cost": 2}],
        "candidates": ["d", "b"],
        "cost": 4,
    }
    assert observation["distances"].tolist() == [2, 3, 0, 0]
    assert observation["mask"].tolist() == [1, 1, 0, 0]
    assert observation["features"][:, 2].tolist() == [1, 0, 0, 0]
    assert not observation["features"][2:].any()


def test_changing_the_info_changes_no_action(make, days):
    env = make(samples=days)
    env.reset(options={"instance": "mon"})[1]["candidates"].reverse()
    assert env.step(0)[1] == -1


def test_no_positions_withholds_coordinates(make, town):
    placed, shown = make(graphs=[town]).reset()
    blind, info = make(graphs=[town], no_positions=True).reset()
    assert {"x", "y"} <= shown.keys() & shown["edges"][0].keys()
    assert "x" not in info and "x" not in info["edges"][0]
    assert placed["features"][:, 27:].any() and not blind["features"][:, 27:].any()
    assert (placed["features"][:, :27] == blind["features"][:, :27]).all()


def test_following_a_teacher_gives_its_walk(make, play, scout, town):
    def obey(observation, info):
        action, vertex = info["privileged"]["teacher_action"], info["privileged"]["teacher_vertex"]
        assert (action == -1) == (vertex not in info["candidates"])
        return vertex if action == -1 else action

    (model,) = scout("explore", town, "--model", "streets", "--robust", "none")
    assert play(make(graphs=[town], teacher="streets", candidates=1), obey)[1] == model["order"]
    perfect = scout("evaluate", "--graphs", town, "--errors", 0)[2]
    cost, _ = play(make(graphs=[town], teacher="hindsight"), obey)
    assert cost == pytest.approx(perfect["cost"])


@pytest.mark.parametrize(
    ("action", "error", "words"),
    [
        (2, ValueError, "action 2 is masked"),
        (4, ValueError, "out of range"),
        (-1, ValueError, "out of range"),
        ("d", ScoutError, "'d' is not on the frontier"),
    ],
)
def test_a_bad_action_is_refused_or_replaced(make, days, action, error, words):
    strict, lenient = make(samples=days), make(samples=days, invalid_action="nearest")
    for env in strict, lenient:
        env.reset(options={"instance": 0})
    with pytest.raises(error, match=words):
        strict.step(action)
    assert data_equivalence(lenient.step(action), strict.step(0))


def test_misuse_is_named(make, days):
    env = make(samples=days)
    with pytest.raises(ValueError, match="0 instances are called 'sun'"):
        env.reset(options={"instance": "sun"})
    env.reset(options={"instance": "wed"})
    with pytest.raises(TypeError, match="whole number"):
        env.step(0.5)
    assert env.step(np.int64(0))[2]
    with pytest.raises(ResetNeeded):
        env.step(0)
    with pytest.raises(ScoutError, match="Did you mean --directed"):
        make(graphs=[days], directd=True)
    with pytest.raises(ScoutError, match=r"none\.csv"):
        make(4, graphs=["none.csv"])


def test_the_vector_form_equals_single_environments(make, days):
    options = {"samples": days, "random_start": True, "teacher": "hindsight"}
    together = make(3, **options)
    apart = make(3, vectorization_mode="sync", **options)
    assert data_equivalence(together.reset(seed=4), apart.reset(seed=4))
    together.action_space.seed(1)
    for _ in range(30):
        actions = together.action_space.sample()
        assert data_equivalence(together.step(actions), apart.step(actions))


def test_a_refused_label_changes_no_later_episode(make, days):
    plain, refused = (make(8, samples=days, random_start=True) for _ in range(2))
    for env in plain, refused:
        env.reset(seed=2)
    refusals = 0
    for _ in range(12):
        expected = plain.step([0] * 8)
        assert data_equivalence(refused.step([0] * 8), expected)
        if not expected[2].all():
            refusals += expected[2].any()
            with pytest.raises(ScoutError, match="not on the frontier"):
                refused.step(["nowhere"] * 8)
    assert refusals


def test_threads_and_refusals_change_no_episode(make, town):
    one, two = (make(32, graphs=[town], random_start=True, threads=n) for n in (1, 2))
    for env in one, two:
        env.reset(seed=1)
    with pytest.raises(ValueError, match="episode 31: action 9"):
        two.step([0] * 31 + [9])
    with pytest.raises(ValueError, match="32 episodes need as many actions, not 1"):
        two.step([0])
    for _ in range(5):
        assert data_equivalence(one.step([0] * 32), two.step([0] * 32), exact=True)
