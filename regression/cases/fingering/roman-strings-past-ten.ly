\version "2.24.0"
\header { texidoc = "Roman string numbers go on past ten, as on a lute." }
{ \romanStringNumbers g4\9 f\10 e\11 d\14 }
