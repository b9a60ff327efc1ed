-- Builds and drops trees, closures and growing arrays.
local size = ...
local function tree(depth)
  if depth == 0 then return {} end
  return { tree(depth - 1), tree(depth - 1) }
end
local function count(node)
  return node[1] and 1 + count(node[1]) + count(node[2]) or 1
end
local nodes = 0
for round = 1, size / 100 do
  nodes = nodes + count(tree(10))
  local list = {}
  for i = 1, 500 do list[i] = function() return i + round end end
  nodes = nodes + list[round % 500 + 1]()
end
print(nodes)
