\version "2.24.0"
\header { texidoc = "A solo ends early if its last note is tied into the other part's entry." }
\partCombine { c''4 d'' e''2~ | e''2 d'' } { R1 | g'2 b' }
