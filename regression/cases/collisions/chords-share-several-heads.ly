\version "2.24.0"
\header { texidoc = "Chords merge several heads only if the down-stem chord has no notes of its own." }
<< { <c'' e''>2 <c'' e'' g''> <c'' e''> e'' } \\ { <a' c'' e''>2 <c'' e''> <a' c''> <a' c'' e''> } >>
