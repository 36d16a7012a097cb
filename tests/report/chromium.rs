//! Headless Chromium, driven over a pipe by its DevTools protocol, so that keys are really pressed.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

/// Chromium reads the protocol from descriptor 3 and writes it to 4. It cannot start its sandbox as root.
const START: &str = r#"[ "$(id -u)" != 0 ] || set -- --no-sandbox "$@"
exec "$(command -v chromium || command -v chromium-browser)" --headless --disable-gpu --disable-quic --no-first-run \
  --disable-background-networking --disable-component-update --disable-sync --remote-debugging-pipe "$@" \
  3<&0 4>&1 >/dev/null 2>&1"#;

const HELPERS: &str = "var all = it => [...document.querySelectorAll(it)], one = it => all(it)[0], \
                       seen = it => all(it).filter(it => it.checkVisibility());";

pub struct Chromium {
    process: Child,
    replies: BufReader<ChildStdout>,
    session: Value,
    calls: u64,
    _profile: TempDir,
}

impl Chromium {
    pub fn start() -> Self {
        let profile = TempDir::new().unwrap();
        let mut command = Command::new("sh");
        command.args(["-c", START, "sh", &format!("--user-data-dir={}", profile.path().display())]);
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        let mut browser = Self { process, replies, session: Value::Null, calls: 0, _profile: profile };
        let tab = browser.call("Target.createTarget", json!({ "url": "about:blank" }));
        let attached =
            browser.call("Target.attachToTarget", json!({ "targetId": tab["targetId"], "flatten": true }));
        browser.session = attached["sessionId"].clone();
        browser.call("Page.enable", json!({}));
        browser.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }));
        browser
    }

    fn send(&mut self, method: &str, params: Value) {
        self.calls += 1;
        let mut message = json!({ "id": self.calls, "method": method, "params": params });
        if !self.session.is_null() {
            message["sessionId"] = self.session.clone();
        }
        write!(self.process.stdin.as_ref().unwrap(), "{message}\0").unwrap();
    }

    fn wait_for(&mut self, key: &str, value: Value) -> Value {
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "Chromium has stopped");
            let message: Value = serde_json::from_slice(&bytes).unwrap();
            assert!(message["error"].is_null(), "{message}");
            if message[key] == value {
                return message;
            }
        }
    }

    pub fn call(&mut self, method: &str, params: Value) -> Value {
        self.send(method, params);
        self.wait_for("id", self.calls.into())["result"].take()
    }

    /// Loads a page afresh in a window of this width. `fragment` is empty, or starts with `#`.
    pub fn open(&mut self, page: &Path, fragment: &str, width: u32) {
        let window = json!({ "width": width, "height": 760, "deviceScaleFactor": 1, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", window);
        let url = format!("file://{}?{}{fragment}", page.display(), self.calls);
        self.send("Page.navigate", json!({ "url": url }));
        self.wait_for("method", "Page.loadEventFired".into());
    }

    /// `all`, `one` and `seen` take a selector. This works with the page's scripts turned off, too.
    #[track_caller]
    pub fn evaluate(&mut self, expression: &str) -> Value {
        let expression = format!("{HELPERS}({expression})");
        let mut reply =
            self.call("Runtime.evaluate", json!({ "expression": expression, "returnByValue": true }));
        assert!(reply["exceptionDetails"].is_null(), "{reply}");
        reply["result"]["value"].take()
    }

    /// Events such as `hashchange` come a moment after the key that causes them.
    #[track_caller]
    pub fn comes_to(&mut self, expression: &str, expected: Value) {
        for _ in 0..200 {
            if self.evaluate(expression) == expected {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(50));
        }
        assert_eq!(self.evaluate(expression), expected, "{expression}");
    }

    pub fn press(&mut self, key: &str) {
        let (code, text) = match key {
            "Tab" => (9, ""),
            "Enter" => (13, "\r"),
            "ArrowDown" => (40, ""),
            letter => (0, letter),
        };
        for kind in ["keyDown", "keyUp"] {
            let event = json!({ "type": kind, "key": key, "windowsVirtualKeyCode": code, "text": text });
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    #[track_caller]
    pub fn tab_to(&mut self, selector: &str) {
        let has_focus = format!("document.activeElement.matches({})", json!(selector));
        let is_reached = (0..100).any(|_| {
            self.press("Tab");
            self.evaluate(&has_focus) == true
        });
        assert!(is_reached, "Tab does not reach {selector}");
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        // Chromium exits when its pipe is closed.
        drop(self.process.stdin.take());
        let _ = self.process.wait();
    }
}
