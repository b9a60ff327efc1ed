-- Writes records as text, parses them back and sorts them, a page at a time.
local size = ...
local total, letters = 0, 0
for page = 1, size / 250 do
  local lines = {}
  for i = 1, 1000 do
    local n = page * 1000 + i
    lines[i] = string.format("item-%05d;%.2f;%s", n * 7919 % 100000, n / 7, n * 0.001)
  end
  table.sort(lines)
  local text = table.concat(lines, "\n")
  for name, price, weight in text:gmatch("([^;\n]+);([^;]+);([^\n]+)") do
    total = total + tonumber(price) + tonumber(weight)
    letters = letters + #name:upper() + (name:find("99", 1, true) or 0)
  end
end
print(total, letters)
