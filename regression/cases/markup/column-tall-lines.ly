\version "2.24.0"
\header { texidoc = "Lines that are taller than the baseline skip touch but do not overlap." }
\markup \override #'(baseline-skip . 1) \column { \box Tempo \box primo }
