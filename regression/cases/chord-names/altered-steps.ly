\version "2.24.0"
\header { texidoc = "Raised and lowered steps follow the seventh, each with a small accidental." }
\chords { e2:7.5- e:7.5+ e:7.9- e:7.9+ e:9.11+ e:13- e:7.5+.9- e:maj7.5+ }
