\version "2.24.0"
\header { texidoc = "After a change of clef an altered note gets its sign again." }
{ cis'4 d' \clef alto cis' d' }
