CARGO ?= cargo
OUT ?= audit-report

.PHONY: audit test verify bench setup

audit: setup
	$(CARGO) run --release --locked -- audit specs --all --out $(OUT)

test: setup
	$(CARGO) test --locked

verify: setup
	scripts/verify

bench: setup
	scripts/bench

# rug builds GMP and MPFR from source, and their configure scripts need these.
setup:
	@scripts/need m4 diff
