\version "2.24.0"
\header { texidoc = "A staff that asks for no spacing has its clef at the very start of its lines." }
\new Staff \with { createSpacing = ##f } { e'1 }
