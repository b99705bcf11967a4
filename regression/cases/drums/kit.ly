\version "2.24.0"
\header { texidoc = "Each drum of the standard kit has its own place and head." }
\drums { bd4 sn ss hc tomfl tomfh toml tomml tommh tomh cb hhp }
