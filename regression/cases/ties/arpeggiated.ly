\version "2.24.0"
\header { texidoc = "With tieWaitForNote, ties reach over other notes." }
{ \set tieWaitForNote = ##t d'4~ f'~ a'~ r <d' f' a'>1 }
