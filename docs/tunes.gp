# Draws the README's figure from the table in tuning.md. In this folder: gnuplot tunes.gp
rows = 'e⁺e⁻, charged|7 TeV, (dN|⟨p⊥⟩, 30|Λ/K|p/π)|13 TeV, (dN|⟨p|underlying Nch)|pPb.*(1–5|60–90)|PbPb.* 0–5'
table = "< sed -n '/^| above the data, % | Pythia/,/^$/p' tuning.md | grep -E '" . rows . "'" \
      . " | sed 's/−/-/g; s/±/|/g; s/| |/| NaN | NaN |/; s/p⊥/pT/'"

set encoding utf8
set terminal svg size 720,440 font 'sans,13' background 'white' noenhanced
set output 'tunes.svg'
set datafile separator '|'
set key at screen 0.97,0.98 horizontal maxrows 1 samplen 1.5 width -3
set lmargin 29
set tmargin 2.5
set xlabel 'Model above data [%]'
set xrange [-40:20]
set yrange [10.6:-0.6]
set ytics scale 0
set grid ytics linetype 1 linecolor '#e4e4e4'
set yzeroaxis linetype -1
plot table using 3:($0 - 0.2):4 with xerrorbars pointtype 4 linecolor '#D55E00' title 'Pythia', \
     table using 7:0:8:ytic(2) with xerrorbars pointtype 7 linecolor '#0072B2' title 'compact (default)', \
     table using 9:($0 + 0.2):10 with xerrorbars pointtype 9 linecolor '#009E73' title 'baryons'
