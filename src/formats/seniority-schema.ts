export const seniorityEntries = {};
