\version "2.24.0"
\header { texidoc = "A script centres on the head at which the stem starts." }
{ <f' g'>2-> <d'' e''>-> }
