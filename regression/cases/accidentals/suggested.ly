\version "2.24.0"
\header { texidoc = "Suggested accidentals are small and stand above their notes." }
{ \set suggestAccidentals = ##t fis'4 bes' cis'' f' }
