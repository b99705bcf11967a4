\version "2.24.0"
\header { texidoc = "A caesura in Kievan chant is a thick bar line." }
\new KievanStaff { c'4 d' \caesura e' d' \fine }
