from tenji_editor.workbench.batches import Choices, jobs_for, run_batch


def test_worker_processes_write_what_one_process_would(tmp_path):
    sources = [tmp_path / name for name in ("short.txt", "missing.txt", "long.txt")]
    sources[0].write_text("猫😀がいる。", "utf-8")
    sources[2].write_text("犬が走る。\n" * 30, "utf-8")
    results = []
    for workers in (1, 2):
        folder = tmp_path / str(workers)
        folder.mkdir()
        jobs = jobs_for(sources, folder, "brl", Choices(layout={"width": 20}))
        outcomes = [(o.job.source, o.warnings, o.error) for o in run_batch(jobs, workers)]
        results.append((outcomes, {path.name: path.read_bytes() for path in folder.iterdir()}))
    assert results[0] == results[1]
    outcomes, files = results[1]
    assert [(bool(warnings), bool(error)) for _, warnings, error in outcomes] == [
        (True, False),
        (False, True),
        (False, False),
    ]
    assert sorted(files) == ["long.brl", "short.brl"]
