\version "2.24.0"
\header { texidoc = "A change to C major shows naturals even when cancellations are off." }
{ \set Staff.printKeyCancellation = ##f \key f \minor f'1 \key a \major a' \key c \major c'' }
