\version "2.24.0"
\header { texidoc = "The log shows each alteration of hel-arabic.ly with its sign." }
\include "hel-arabic.ly"
\include "tuning.ily"
#(list-tuning "c" HelmakamGlyphs)
{ cshb'4 dfhb' etqb' ftqd' gfhd'2 ashd' }
