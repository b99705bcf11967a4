\version "2.24.0"
\header { texidoc = "With tempoHideNote, only the words are shown." }
{ \set Score.tempoHideNote = ##t \tempo "Andante" 4 = 76 a'1 \tempo 4 = 60 f' }
