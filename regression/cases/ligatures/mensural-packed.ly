\version "2.24.0"
\header { texidoc = "In packed spacing, a ligature keeps the next note clear of its whole length." }
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
\new PetrucciVoice { g'1 \[ f'\breve a' \] c''1 \[ d''\breve a' \] a'1 }
