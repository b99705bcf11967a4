\version "2.24.0"
\header { texidoc = "Lam and alef make the same ligature with a vowel mark between them as without." }
\markup \fontsize #6 { "سلام" "سَلَام" "لا" "لَا" "إِلَّا" }
