\version "2.24.0"
\header { texidoc = "A slash moves a chord note to the bass; with a plus it doubles it there." }
\chordmode { f1 f/a f/c f/+c f/g }
