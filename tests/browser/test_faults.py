"""The watch that every browser test relies on does notice each kind of fault."""

from tests.browser.serving import served

BROKEN_APP = "raise ValueError('on purpose')"


def test_each_kind_of_fault_is_noticed(page, faults, tmp_path):
    script = tmp_path / "broken.py"
    script.write_text(BROKEN_APP)
    with served(script, "--browser.gatherUsageStats=false") as address:
        page.goto(address)
        page.get_by_test_id("stException").wait_for()
        # The same server under another name counts as another host.
        other = address.replace("http://127.0.0.1", "localhost")
        outcome = page.evaluate(
            """async (other) => {
              setTimeout(() => { throw new Error("on purpose"); });
              await new Promise((done) => { new WebSocket(`ws://${other}/`).onerror = done; });
              return fetch(`http://${other}/`, { mode: "no-cors" }).catch(() => "blocked");
            }""",
            other,
        )
    noticed = "\n".join(faults)
    faults.clear()
    assert outcome == "blocked"
    assert "Streamlit exception: ValueError" in noticed
    assert "JavaScript error: Error: on purpose" in noticed
    assert f"Request to another host: http://{other}/" in noticed
    assert f"Request to another host: ws://{other}/" in noticed
