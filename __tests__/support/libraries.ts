export const LOMBOK = 'org.projectlombok:lombok:1.18.48';
