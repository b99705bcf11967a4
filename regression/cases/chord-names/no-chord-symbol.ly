\version "2.24.0"
\header { texidoc = "noChordSymbol replaces N.C." }
\chords { g1 \set noChordSymbol = \markup \italic "tacet" r d }
