\\ flicker bfile A395021 --to 500500 --max-digits 0
writetriangle(1000);
